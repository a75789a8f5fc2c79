package dev.soapfilm.io.animation;

import dev.soapfilm.colour.Colours;
import dev.soapfilm.figure.picture.PictureSettings;
import dev.soapfilm.figure.raster.Images;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.FileChannelWrapper;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;

/** H.264 in MP4, by JCodec. The format needs even sides, so an odd one repeats its last pixel. */
final class Mp4File {
    /** H.264's quantisation parameter, low enough that lettering stays crisp. */
    private static final int QUANTISER = 18;

    private Mp4File() {}

    /** The container's index comes first but is known last, so the video goes through a temporary file. */
    static void write(FrameSequence frames, OutputStream out) throws IOException {
        Path temporary = Files.createTempFile("soapfilm-", ".mp4");
        try (FileChannel file = FileChannel.open(
                temporary, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            PictureSettings settings = frames.animation().picture();
            Picture planes = Picture.create(even(settings.width()), even(settings.height()), ColorSpace.YUV420J);
            MP4Muxer muxer = MP4Muxer.createMP4MuxerToChannel(new FileChannelWrapper(file));
            MuxerTrack track = muxer.addVideoTrack(
                    Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(planes.getSize(), ColorSpace.YUV420J));
            H264Encoder encoder = new TaggedEncoder();
            ByteBuffer buffer = ByteBuffer.allocate(4 * planes.getWidth() * planes.getHeight() + 4096);
            frames.each((index, image) -> {
                convert(image, planes);
                VideoEncoder.EncodedFrame frame = encoder.encodeFrame(planes, buffer.clear());
                track.addFrame(Packet.createPacket(
                        frame.getData(),
                        index,
                        frames.fps(),
                        1,
                        index,
                        frame.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER,
                        null));
            });
            Mp4Container.write(muxer, file, frames.fps(), out);
        }
    }

    private static int even(int side) {
        return side + side % 2;
    }

    /** Converts RGB to the YCbCr of BT.709 in the video range. JCodec stores each level less 128. */
    private static void convert(BufferedImage image, Picture planes) {
        int[] pixels = Images.pixels(image);
        int width = planes.getWidth();
        for (int y = 0; y < planes.getHeight(); y += 2) {
            for (int x = 0; x < width; x += 2) {
                double blue = 0, red = 0;
                for (int k = 0; k < 4; k++) {
                    int colour = pixels[
                            Math.min(y + k / 2, image.getHeight() - 1) * image.getWidth()
                                    + Math.min(x + k % 2, image.getWidth() - 1)];
                    double luma = 0.2126 * Colours.channel(colour, 2)
                            + 0.7152 * Colours.channel(colour, 1)
                            + 0.0722 * Colours.channel(colour, 0);
                    planes.getPlaneData(0)[(y + k / 2) * width + x + k % 2] = (byte) Math.round(luma * 219 / 255 - 112);
                    blue += (Colours.channel(colour, 0) - luma) / 1.8556;
                    red += (Colours.channel(colour, 2) - luma) / 1.5748;
                }
                planes.getPlaneData(1)[y / 2 * (width / 2) + x / 2] = (byte) Math.round(blue / 4 * 224 / 255);
                planes.getPlaneData(2)[y / 2 * (width / 2) + x / 2] = (byte) Math.round(red / 4 * 224 / 255);
            }
        }
    }

    /** Names the colour space, which players otherwise guess from the size. */
    private static final class TaggedEncoder extends H264Encoder {
        private static final int BT_709 = 1;
        private static final int UNSPECIFIED_FORMAT = 5;

        TaggedEncoder() {
            super(new ConstantQuality());
        }

        @Override
        public SeqParameterSet initSPS(Size size) {
            SeqParameterSet parameters = super.initSPS(size);
            VUIParameters colours = new VUIParameters();
            colours.videoSignalTypePresentFlag = true;
            colours.videoFormat = UNSPECIFIED_FORMAT;
            colours.colourDescriptionPresentFlag = true;
            colours.colourPrimaries = BT_709;
            colours.transferCharacteristics = BT_709;
            colours.matrixCoefficients = BT_709;
            parameters.vuiParams = colours;
            return parameters;
        }
    }

    private static final class ConstantQuality implements RateControl {
        @Override
        public int startPicture(Size size, int maxSize, SliceType type) {
            return QUANTISER;
        }

        @Override
        public int initialQpDelta() {
            return 0;
        }

        @Override
        public int accept(int bits) {
            return 0;
        }
    }
}
