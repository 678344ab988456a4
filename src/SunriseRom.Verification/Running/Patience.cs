using SunriseRom.Verification.Language;

namespace SunriseRom.Verification.Running;

/// <summary>
/// Every hang is waited out to its limit, so one endless loop on a common path would make a run take minutes and teach nothing
/// new. This says when to give up. It may be used from several threads.
/// </summary>
internal sealed class Patience
{
    private const int MostHungBoots = 8;
    private const int FewestHangs = 3;
    private const long LongestWaiting = 400 * Durations.Second;

    private readonly Lock gate = new();
    private int hungBoots;
    private int hangs;
    private long waited;
    private bool hasBooted;

    public string? ReasonToGiveUp
    {
        get
        {
            lock (gate)
            {
                return !hasBooted && hungBoots >= MostHungBoots ? "the image does not boot"
                    : hangs >= FewestHangs && waited >= LongestWaiting ? "too many earlier cases hung"
                    : null;
            }
        }
    }

    public void Note(Session ended)
    {
        lock (gate)
        {
            hasBooted |= ended.BootEnded == true;
            hungBoots += ended.BootEnded == false ? 1 : 0;
            if (ended.HasHung)
                (hangs, waited) = (hangs + 1, waited + ended.TimeLimit);
        }
    }
}
