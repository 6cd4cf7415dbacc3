package presetatlas.image;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Reads pictures, and encodes filtered ones. */
public final class PhotoFile {
    /** A picture is held in memory about three times over, at four bytes a pixel. */
    private static final int MAX_MEGAPIXELS = 52;

    private static final float JPEG_QUALITY = 0.95f;

    private PhotoFile() {}

    /** Whether the name ends as that of a picture that can be read. */
    public static boolean looksReadable(Path file) {
        return endsWith(file, "png|jpe?g|gif|bmp|tiff?");
    }

    /** Whether the name ends in .png, .jpg or .jpeg. */
    public static boolean isWritable(Path file) {
        return endsWith(file, "png|jpe?g");
    }

    private static boolean endsWith(Path file, String extensions) {
        return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + extensions + ")");
    }

    /**
     * A PNG, JPEG, GIF, BMP or TIFF, whatever its name. A JPEG is turned upright as its camera asks.
     *
     * @throws IOException naming the file and the cause
     */
    public static Photo read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + (Files.exists(file) ? ": not a picture file" : ": no such file"));
        }
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new IOException(file + ": not a PNG, JPEG, GIF, BMP or TIFF picture");
            }
            ImageReader reader = readers.next();
            try {
                int orientation = Exif.orientation(in);
                in.seek(0);
                reader.setInput(in, true, true);
                return Photo.of(decode(reader, file)).upright(orientation);
            } catch (IIOException | RuntimeException e) {
                // The decoders throw unchecked exceptions of many kinds at damaged data.
                throw new IOException(file + ": the picture is damaged, or of a kind that cannot be read", e);
            } catch (OutOfMemoryError e) {
                throw new IOException(file + ": the picture is too large for the memory; use a smaller copy", e);
            } finally {
                reader.dispose();
            }
        }
    }

    private static BufferedImage decode(ImageReader reader, Path file) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        if ((long) width * height > MAX_MEGAPIXELS * 1_000_000L) {
            throw new IOException(file + ": " + width + " by " + height + " pixels is more than the limit of "
                    + MAX_MEGAPIXELS + " megapixels; use a smaller copy");
        }
        // The JPEG decoder only warns of a file that is cut short, and fills the rest with grey.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        BufferedImage image = reader.read(0);
        if (warnings.stream().anyMatch(warning -> warning.contains("premature end"))) {
            throw new IIOException(warnings.toString());
        }
        return image;
    }

    /**
     * The bytes of {@code image} as a PNG or a JPEG, by the name of {@code file}. In a JPEG, transparency is white.
     *
     * @param source the file of the unfiltered picture, if it has one
     * @throws IOException if the name is of neither kind, or writing there would destroy the source
     */
    public static byte[] encode(BufferedImage image, Path file, @Nullable Path source) throws IOException {
        if (!isWritable(file)) {
            throw new IOException(file + ": the name must end in .png or .jpg");
        }
        if (source != null && Files.exists(file) && Files.exists(source) && Files.isSameFile(file, source)) {
            throw new IOException(file + ": that is the original picture; choose another name to keep it");
        }
        boolean png = endsWith(file, "png");
        ImageWriter writer =
                ImageIO.getImageWritersByFormatName(png ? "png" : "jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        if (!png) {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(JPEG_QUALITY);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(png ? image : opaque(image), null, null), settings);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static BufferedImage opaque(BufferedImage image) {
        if (!image.getColorModel().hasAlpha()) {
            return image;
        }
        BufferedImage flat = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = flat.createGraphics();
        g.drawImage(image, 0, 0, Color.WHITE, null);
        g.dispose();
        return flat;
    }
}
