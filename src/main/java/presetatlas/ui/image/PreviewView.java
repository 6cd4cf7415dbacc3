package presetatlas.ui.image;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import presetatlas.image.ImageFilter;
import presetatlas.image.Photo;
import presetatlas.preset.Preset;
import presetatlas.progress.Daemons;
import presetatlas.ui.kit.Canvas;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.Subscription;
import presetatlas.workbench.Workbench;

/**
 * The filtered picture, as large as fits. Painting shows the last finished frame and, if that is out of date and none
 * is being made, asks for another in the background. So frames never queue, and the latest wish always ends up shown.
 */
final class PreviewView extends Canvas {
    /** Beyond this a frame is stretched, so that it keeps up with the pointer. */
    private static final int MAX_SIDE = 1400;

    private static final Executor FILTERING = Executors.newSingleThreadExecutor(Daemons.named("picture preview"));

    /** What is to be seen. Without a preset it is the original. */
    record Subject(@Nullable Photo photo, @Nullable Preset preset) {}

    private record Frame(Subject subject, Dimension room, Photo fitted, BufferedImage image) {}

    private final Workbench bench;
    private final Supplier<Subject> subject;
    private @Nullable Subscription watching;
    private @Nullable Frame frame;
    private boolean busy;

    PreviewView(String name, Workbench bench, Supplier<Subject> subject) {
        super(name);
        this.bench = bench;
        this.subject = subject;
    }

    @Override
    public void addNotify() {
        super.addNotify();
        watching = bench.watch(subject, ignored -> repaint());
    }

    @Override
    public void removeNotify() {
        if (watching != null) {
            watching.cancel();
        }
        super.removeNotify();
    }

    @Override
    protected void draw(Graphics2D g) {
        g.setColor(Theme.canvas());
        g.fillRoundRect(0, 0, getWidth(), getHeight(), Theme.scale(8), Theme.scale(8));
        double density = Math.min(g.getTransform().getScaleX(), (double) MAX_SIDE / Math.max(getWidth(), getHeight()));
        refresh(new Dimension((int) Math.ceil(getWidth() * density), (int) Math.ceil(getHeight() * density)));
        if (frame == null) {
            g.setColor(Theme.muted());
            Drawing.centred(g, "No picture yet", getWidth() / 2.0, getHeight() / 2.0);
            return;
        }
        BufferedImage image = frame.image();
        double scale = Math.min((double) getWidth() / image.getWidth(), (double) getHeight() / image.getHeight());
        int width = (int) Math.max(1, Math.round(image.getWidth() * scale));
        int height = (int) Math.max(1, Math.round(image.getHeight() * scale));
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(image, (getWidth() - width) / 2, (getHeight() - height) / 2, width, height, null);
        if (frame.subject().preset() == null) {
            g.setFont(Theme.smallFont());
            Drawing.tag(g, "Original", new Point(getWidth() / 2, Theme.scale(16)), area());
        }
    }

    private void refresh(Dimension room) {
        Subject wanted = subject.get();
        Photo photo = wanted.photo();
        Frame last = frame;
        Photo reusable = last != null
                        && room.equals(last.room())
                        && Objects.equals(last.subject().photo(), photo)
                ? last.fitted()
                : null;
        if (busy || photo == null || (last != null && reusable != null && wanted.equals(last.subject()))) {
            return;
        }
        busy = true;
        FILTERING.execute(() -> {
            Photo fitted = reusable != null ? reusable : photo.within(room.width, room.height);
            Preset preset = wanted.preset();
            BufferedImage image =
                    preset == null ? fitted.toImage() : ImageFilter.of(preset).apply(fitted);
            bench.loop().post(() -> {
                busy = false;
                frame = new Frame(wanted, room, fitted, image);
                repaint();
            });
        });
    }
}
