package dev.soapfilm.io.animation;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.util.Arrays;
import org.jcodec.codecs.h264.mp4.AvcCBox;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.containers.mp4.MP4Util;
import org.jcodec.containers.mp4.boxes.ChunkOffsets64Box;
import org.jcodec.containers.mp4.boxes.MovieBox;
import org.jcodec.containers.mp4.boxes.NodeBox;
import org.jcodec.containers.mp4.boxes.SampleEntry;
import org.jcodec.containers.mp4.boxes.TrakBox;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/** Finishes an MP4 file: with its true level, and with its index first, so that a browser can play it as it arrives. */
final class Mp4Container {
    /** A sequence parameter set starts with the profile, its constraints and the level, a byte each. */
    private static final int LEVEL_BYTE = 2;

    private Mp4Container() {}

    /** Copies the draft, to which the muxer has written every frame, with the index moved to the front. */
    static void write(MP4Muxer muxer, FileChannel draft, int fps, OutputStream out) throws IOException {
        MovieBox index = muxer.finalizeHeader();
        long framesEnd = draft.position();
        // The index is stored in the draft only because that also fills in the length of the box of frames.
        muxer.storeHeader(index);
        TrakBox video = index.getVideoTrack();
        stateLevel(video, fps);
        int shift = bytes(index).remaining();
        ChunkOffsets64Box chunks = video.getCo64();
        chunks.setChunkOffsets(Arrays.stream(chunks.getChunkOffsets())
                .map(offset -> offset + shift)
                .toArray());

        long typeEnd =
                MP4Util.getRootAtoms(new FileChannelWrapper(draft)).get(1).getOffset();
        WritableByteChannel target = Channels.newChannel(out);
        copy(draft, 0, typeEnd, target);
        target.write(bytes(index));
        copy(draft, typeEnd, framesEnd, target);
    }

    /**
     * Corrects the level, since the encoder claims level 4 for everything. It depends on the finished video's bit rate.
     */
    private static void stateLevel(TrakBox video, int fps) {
        H264Level level = H264Level.lowest(
                video.getCodedSize().getWidth(),
                video.getCodedSize().getHeight(),
                fps,
                8 * bytesInBusiestSecond(video.getStsz().getSizes(), fps));
        SampleEntry entry = video.getSampleEntries()[0];
        AvcCBox old = NodeBox.findFirst(entry, AvcCBox.class, AvcCBox.fourcc());
        old.getSpsList().forEach(set -> set.put(set.position() + LEVEL_BYTE, (byte) level.code()));
        entry.replaceBox(AvcCBox.createAvcCBox(
                old.getProfile(),
                old.getProfileCompat(),
                level.code(),
                old.getNalLengthSize(),
                old.getSpsList(),
                old.getPpsList()));
    }

    private static long bytesInBusiestSecond(int[] frameSizes, int fps) {
        long most = 0, second = 0;
        for (int k = 0; k < frameSizes.length; k++) {
            second += frameSizes[k] - (k < fps ? 0 : frameSizes[k - fps]);
            most = Math.max(most, second);
        }
        return most;
    }

    private static ByteBuffer bytes(MovieBox index) {
        return MP4Util.writeBox(index, MP4Util.estimateMoovBoxSize(index));
    }

    private static void copy(FileChannel source, long start, long end, WritableByteChannel target) throws IOException {
        for (long at = start; at < end; ) {
            at += source.transferTo(at, end - at, target);
        }
    }
}
