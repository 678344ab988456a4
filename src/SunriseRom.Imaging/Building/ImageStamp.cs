using System.Buffers.Binary;

namespace SunriseRom.Imaging.Building;

public enum StampState
{
    /// <summary>Not an image of ours.</summary>
    Absent,
    Valid,

    /// <summary>Ours, but changed since it was built.</summary>
    Damaged,
}

/// <summary>The last 16 bytes of our images: a signature, and a checksum that a Z80 can work out before it erases the flash.</summary>
public static class ImageStamp
{
    public const int Size = 16;

    private const int ChecksumSize = 4;

    private static ReadOnlySpan<byte> Signature => "SunriseRom\x1A\x01"u8;

    public static StampState Check(ReadOnlySpan<byte> image)
    {
        if (image.Length < Size || !image[^Size..].StartsWith(Signature))
            return StampState.Absent;
        return BinaryPrimitives.ReadUInt32LittleEndian(image[^ChecksumSize..]) == Checksum(image) ? StampState.Valid : StampState.Damaged;
    }

    public static void Apply(Span<byte> image)
    {
        Signature.CopyTo(image[^Size..]);
        BinaryPrimitives.WriteUInt32LittleEndian(image[^ChecksumSize..], Checksum(image));
    }

    /// <summary>Two running 16-bit sums over every byte before the checksum, the signature included.</summary>
    private static uint Checksum(ReadOnlySpan<byte> image)
    {
        ushort sum = 0, sumOfSums = 0;
        foreach (var value in image[..^ChecksumSize])
        {
            sum += value;
            sumOfSums += sum;
        }
        return sum | ((uint)sumOfSums << 16);
    }
}
