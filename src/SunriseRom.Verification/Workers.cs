using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace SunriseRom.Verification;

internal static class Workers
{
    /// <summary>Hands out the indexes in order, one at a time, since some take far longer than others. An exception comes out as it was.</summary>
    public static void ForEach(int count, Action<int> work, bool inParallel = true)
    {
        try
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = inParallel ? Environment.ProcessorCount : 1 };
            Parallel.ForEach(Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering), options, work);
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }
    }
}
