package presetatlas.ui.library;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.swing.AbstractListModel;
import javax.swing.JList;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.text.Position;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.Drawing;
import presetatlas.ui.kit.Theme;
import presetatlas.workbench.Browsing;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.playback.PresetPlayer;

/** The markers and presets that pass the search, in step with the map. */
final class SoundList extends JList<Preset> {
    private static final int ROW_HEIGHT = 24;

    /** The list scrolls to the cell under the pointer once that has rested this long, and so is still during a sweep. */
    private static final int REST_MILLIS = 80;

    private final Workbench bench;
    private final Browsing browsing;
    private final PresetPlayer player;
    private final SoundMenu menu;
    private final Rows rows = new Rows();
    private final Timer rest;
    private Optional<Preset> lit = Optional.empty();
    private boolean following;
    private boolean leading;
    private boolean pointing;

    SoundList(Context context, SoundMenu menu) {
        this.menu = menu;
        bench = context.bench();
        browsing = bench.browsing();
        player = context.playback();
        rest = new Timer(REST_MILLIS, event -> lit.ifPresent(this::reveal));
        setModel(rows);
        setCellRenderer(new SoundRow(bench));
        addListSelectionListener(event -> lead());
        Mouse mouse = new Mouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        menu.bindKeys(this, () -> {
            Rectangle row = getCellBounds(Math.max(0, getSelectedIndex()), Math.max(0, getSelectedIndex()));
            return row == null ? new Point2D.Double() : new Point2D.Double(row.getCenterX(), row.getMaxY());
        });
        bench.watch(() -> List.of(browsing.markers(), browsing.presets(), browsing.selected()), ignored -> follow());
        rest.setRepeats(false);
        bench.watch(browsing::hovered, this::followPointer);
        bench.watch(
                () -> List.of(
                        bench.analysis(),
                        bench.workspace().favourites(),
                        bench.workspace().picks()),
                ignored -> repaint());
    }

    @Override
    public void updateUI() {
        super.updateUI();
        // Fixed sizes spare Swing from measuring every row.
        setFixedCellHeight(Theme.scale(ROW_HEIGHT));
        setFixedCellWidth(Theme.scale(100));
    }

    /** Letters play notes, so they do not jump to a name. */
    @Override
    public int getNextMatch(String prefix, int startIndex, Position.Bias bias) {
        return -1;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (rows.getSize() == 0 && browsing.highlight().narrows()) {
            Graphics2D g = Drawing.smooth(graphics);
            g.setColor(Theme.muted());
            boolean none =
                    browsing.favouritesOnly() && bench.workspace().favourites().isEmpty();
            Drawing.centred(
                    g, none ? "No favourites yet" : "Nothing matches", getWidth() / 2.0, Theme.scale(ROW_HEIGHT));
            g.dispose();
        }
    }

    /** Takes the focus, on the first row if none is selected. */
    void enter() {
        requestFocusInWindow();
        if (isSelectionEmpty() && rows.getSize() > 0) {
            setSelectedIndex(0);
        }
    }

    private void lead() {
        if (following || isSelectionEmpty()) {
            return;
        }
        int row = isSelectedIndex(getLeadSelectionIndex()) ? getLeadSelectionIndex() : getSelectedIndex();
        Preset sound = rows.getElementAt(row);
        List<Preset> selected = getSelectedValuesList();
        boolean other = !sound.equals(bench.workspace().current());
        leading = true;
        try {
            bench.selection().choose(sound);
            browsing.select(selected);
        } finally {
            leading = false;
        }
        if (other) {
            player.audition();
        }
    }

    private void follow() {
        if (leading) {
            return;
        }
        following = true;
        try {
            rows.show(browsing.markers(), browsing.presets());
            List<Preset> selected = browsing.selected();
            clearSelection();
            if (selected.size() > 1) {
                Set<Preset> wanted = new HashSet<>(selected);
                setSelectedIndices(IntStream.range(0, rows.getSize())
                        .filter(row -> wanted.contains(rows.getElementAt(row)))
                        .toArray());
            }
            int row = rows.indexOf(bench.workspace().current());
            if (row >= 0) {
                addSelectionInterval(row, row);
            }
            ensureIndexIsVisible(Math.max(0, row));
        } finally {
            following = false;
        }
    }

    private void followPointer(Optional<Preset> hovered) {
        for (int row = Math.max(0, getFirstVisibleIndex()); row <= getLastVisibleIndex(); row++) {
            Optional<Preset> sound = Optional.of(rows.getElementAt(row));
            if (sound.equals(lit) || sound.equals(hovered)) {
                repaint(getCellBounds(row, row));
            }
        }
        lit = hovered;
        rest.stop();
        if (pointing) {
            return;
        }
        if (hovered.isPresent()) {
            rest.start();
        } else {
            reveal(bench.workspace().current());
        }
    }

    private void reveal(Preset sound) {
        ensureIndexIsVisible(rows.indexOf(sound));
    }

    private Optional<Preset> soundAt(MouseEvent event) {
        int row = event.getY() / getFixedCellHeight();
        return row >= 0 && row < rows.getSize() ? Optional.of(rows.getElementAt(row)) : Optional.empty();
    }

    private final class Mouse extends MouseAdapter {
        @Override
        public void mouseMoved(MouseEvent event) {
            hover(soundAt(event));
        }

        @Override
        public void mouseExited(MouseEvent event) {
            hover(Optional.empty());
        }

        private void hover(Optional<Preset> under) {
            if (!under.equals(browsing.hovered())) {
                under.ifPresentOrElse(player::preview, player::endPreview);
                pointing = true;
                browsing.hover(under.orElse(null));
                pointing = false;
            }
        }

        @Override
        public void mousePressed(MouseEvent event) {
            offerMenu(event);
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            offerMenu(event);
        }

        private void offerMenu(MouseEvent event) {
            if (event.isPopupTrigger()) {
                requestFocusInWindow();
                soundAt(event).ifPresent(sound -> menu.show(sound, SoundList.this, event.getPoint()));
            }
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event) && event.getModifiersEx() == 0) {
                soundAt(event).ifPresent(sound -> {
                    if (event.getX() > getWidth() - Theme.scale(SoundRow.STAR_WIDTH)) {
                        bench.curation().toggleFavourite(List.of(sound));
                    } else if (event.getClickCount() == 2) {
                        menu.pick();
                    }
                });
            }
        }
    }

    /** The markers, then the presets, without copying either. */
    private static final class Rows extends AbstractListModel<Preset> {
        private List<Preset> markers = List.of();
        private List<Preset> presets = List.of();

        void show(List<Preset> nextMarkers, List<Preset> nextPresets) {
            int before = getSize();
            markers = nextMarkers;
            presets = nextPresets;
            if (getSize() < before) {
                fireIntervalRemoved(this, getSize(), before - 1);
            } else if (getSize() > before) {
                fireIntervalAdded(this, before, getSize() - 1);
            }
            fireContentsChanged(this, 0, getSize() - 1);
        }

        int indexOf(Preset sound) {
            int marker = markers.indexOf(sound);
            int preset = marker < 0 ? presets.indexOf(sound) : -1;
            return preset < 0 ? marker : markers.size() + preset;
        }

        @Override
        public int getSize() {
            return markers.size() + presets.size();
        }

        @Override
        public Preset getElementAt(int row) {
            return row < markers.size() ? markers.get(row) : presets.get(row - markers.size());
        }
    }
}
