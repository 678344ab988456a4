namespace SunriseRom.Core;

public static class Spelling
{
    private const int LongestWord = 200;

    /// <summary>The candidate that <paramref name="word"/> is most likely a misspelling of, or null if none is close.</summary>
    /// <param name="mostEdits">How many letters may be wrong, missing, extra or swapped. By default, half of the word.</param>
    public static string? Nearest(string word, IEnumerable<string> candidates, int? mostEdits = null)
    {
        if (word.Length > LongestWord)
            return null;
        var upper = word.ToUpperInvariant();
        var (best, fewest) = ((string?)null, (mostEdits ?? (word.Length / 2)) + 1);
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - word.Length) < fewest && candidate != word && Edits(upper, candidate, fewest) is var edits && edits < fewest)
                (best, fewest) = (candidate, edits);
        }
        return best;
    }

    /// <summary>The optimal string alignment distance, ignoring case; <paramref name="enough"/> if it is at least that.</summary>
    private static int Edits(string upper, string candidate, int enough)
    {
        Span<int> older = stackalloc int[upper.Length + 1], last = stackalloc int[upper.Length + 1], row = stackalloc int[upper.Length + 1];
        for (var i = 0; i <= upper.Length; i++)
            last[i] = i;
        for (var j = 1; j <= candidate.Length; j++)
        {
            var letter = char.ToUpperInvariant(candidate[j - 1]);
            var least = row[0] = j;
            for (var i = 1; i <= upper.Length; i++)
            {
                row[i] = Math.Min(Math.Min(row[i - 1], last[i]) + 1, last[i - 1] + (upper[i - 1] == letter ? 0 : 1));
                if (i > 1 && j > 1 && upper[i - 2] == letter && upper[i - 1] == char.ToUpperInvariant(candidate[j - 2]))
                    row[i] = Math.Min(row[i], older[i - 2] + 1);
                least = Math.Min(least, row[i]);
            }
            if (least >= enough)
                return enough;
            last.CopyTo(older);
            row.CopyTo(last);
        }
        return last[upper.Length];
    }
}
