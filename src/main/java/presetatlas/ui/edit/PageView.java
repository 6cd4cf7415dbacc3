package presetatlas.ui.edit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.CardLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;
import presetatlas.preset.Preset;
import presetatlas.ui.kit.Context;
import presetatlas.ui.kit.FillingPanel;
import presetatlas.ui.kit.PlainText;
import presetatlas.ui.kit.Widgets;
import presetatlas.ui.picture.Envelope;
import presetatlas.ui.picture.EnvelopeView;

/** A page's sections as cards. It stretches to fill its room, and scrolls only where the knobs would be too small. */
final class PageView extends FillingPanel {
    private static final String CARD = "background: $Atlas.canvas; arc: 12";
    private static final int MAX_ROW_HEIGHT = 200;

    private final Context context;
    private final int sections;

    PageView(Context context, EditorPage page) {
        super(new MigLayout("insets 8 0 0 0, gap 8, fillx, wrap", "[0:0, grow, fill]", ""));
        this.context = context;
        sections = page.sections().size();
        List<EditorSection> band = new ArrayList<>();
        for (EditorSection section : page.sections()) {
            if (section instanceof EditorSection.Parts parts) {
                add(
                        table(parts),
                        sections == 1
                                ? "grow, pushy"
                                : "growy, pushy " + 15 * parts.rows().size());
            } else if (section instanceof EditorSection.Grid grid) {
                JPanel card = Widgets.styled(new JPanel(new GridLayout()), CARD);
                card.add(new GridView(context, grid));
                add(card, "grow, pushy");
            } else if (section instanceof EditorSection.Shape shape) {
                add(envelope(shape), "grow, pushy");
            } else if (section instanceof EditorSection.Shapes shapes) {
                addEnvelopes(shapes.envelopes());
            } else if (section instanceof EditorSection.Pictured pictured) {
                add(pictured(pictured), "grow, pushy");
            } else {
                if (count(band) + section.parameters().size() > EditorPage.COLUMNS) {
                    addBand(band);
                }
                band.add(section);
            }
        }
        addBand(band);
    }

    private static int count(List<EditorSection> band) {
        return band.stream().mapToInt(section -> section.parameters().size()).sum();
    }

    /** Adds small groups side by side, or a large one alone, and empties {@code band}. */
    private void addBand(List<EditorSection> band) {
        if (band.isEmpty()) {
            return;
        }
        int rows = EditorPage.rows(band.get(0));
        JPanel line = Widgets.panel("insets 0, gap 8, fill", "", "[grow, fill]");
        for (EditorSection section : band) {
            int columns = (section.parameters().size() + rows - 1) / rows;
            JPanel card = card(section, "[0:0, grow, fill]");
            card.add(knobs(section, columns));
            line.add(card, "w 0:0, growx, pushx " + columns);
        }
        boolean alone = band.size() == sections;
        add(line, "growy, top, pushy " + rows + (alone ? ", hmax " + (rows * MAX_ROW_HEIGHT + 60) : ""));
        band.clear();
    }

    private static JPanel card(EditorSection section, String columns) {
        JPanel card = Widgets.styled(Widgets.panel("insets 8, gap 4, fill", columns, "[][grow, fill]"), CARD);
        card.add(Widgets.heading(section.title()), "span, wmin 0, gapleft 4, wrap");
        return card;
    }

    private JPanel knobs(EditorSection section, int columns) {
        JPanel panel = new JPanel(new GridLayout(0, columns));
        panel.setOpaque(false);
        List<String> captions = ControlCaptions.shortened(ControlCaptions.labels(section.parameters()));
        for (int i = 0; i < captions.size(); i++) {
            panel.add(
                    new Knob(new ParameterControl(context, section.parameters().get(i)), captions.get(i)));
        }
        return panel;
    }

    private JComponent envelope(EditorSection.Shape shape) {
        JPanel card = card(shape, "[0:0, grow, fill][200:34%:330, fill]");
        card.add(EnvelopeView.editable(shape.envelope(), new AbSwitch(context)::shown, context));
        card.add(knobs(shape, shape.parameters().size() > 4 ? 3 : 2));
        return card;
    }

    /** A few knobs stand beside the picture, and more in a row under it. */
    private JComponent pictured(EditorSection.Pictured section) {
        JComponent picture = section.picture().apply(new AbSwitch(context)::shown);
        int count = section.parameters().size();
        boolean beside = count <= 4;
        JPanel card = Widgets.panel(
                "insets 8, gap 4, fill",
                "[0:0, grow, fill]" + (beside ? "[200:30%:330, fill]" : ""),
                beside ? "[grow, fill]" : "[grow, fill]8[fill]");
        card.add(picture, beside ? "hmin 160" : "hmin 120, wrap");
        card.add(knobs(section, beside ? 2 : count), beside ? "" : "h 96:30%:140");
        return Widgets.styled(card, CARD);
    }

    /** Adds a row of buttons that show the envelopes in small, and the chosen one in large above its knobs. */
    private void addEnvelopes(List<Envelope> envelopes) {
        JPanel buttons = Widgets.styled(Widgets.panel("insets 6, gap 4, fill", "[0:0, grow, fill, sg]", ""), CARD);
        CardLayout deck = new CardLayout();
        JPanel cards = new JPanel(deck);
        ButtonGroup group = new ButtonGroup();
        Supplier<Preset> shown = new AbSwitch(context)::shown;
        for (Envelope envelope : envelopes) {
            EditorSection.Shape shape = new EditorSection.Shape(envelope);
            String key = String.valueOf(cards.getComponentCount());
            JPanel card = card(shape, "[0:0, grow, fill]");
            card.add(EnvelopeView.editable(envelope, shown, context), "hmin 140, wrap");
            card.add(knobs(shape, shape.parameters().size()), "h 96:22%:140");
            cards.add(card, key);
            JToggleButton button = Widgets.named(PlainText.of(new JToggleButton()), "Show " + envelope.title());
            button.setText(envelope.title().replaceFirst("(?i)(?<=.) envelope$", ""));
            button.setIcon(EnvelopeView.icon(envelope, shown));
            button.setHorizontalTextPosition(JLabel.CENTER);
            button.setVerticalTextPosition(JLabel.BOTTOM);
            button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
            button.setSelected(group.getButtonCount() == 0);
            button.addItemListener(event -> {
                if (button.isSelected()) {
                    deck.show(cards, key);
                }
            });
            group.add(button);
            buttons.add(button, "wmin 0");
        }
        add(buttons);
        add(cards, "grow, pushy");
    }

    private JComponent table(EditorSection.Parts parts) {
        int count = parts.columns().size();
        JPanel card = Widgets.panel(
                "insets 8 12 8 8, gap 0 2, fill, wrap",
                "[::130]4" + "[0:0, grow, fill]".repeat(count),
                "[]"
                        + "[grow, fill]"
                                .repeat(parts.rows().size() + (parts.pictures().isEmpty() ? 0 : 1)));
        card.add(new JLabel());
        for (String column : parts.columns()) {
            JLabel heading = Widgets.heading(column);
            heading.setHorizontalAlignment(JLabel.CENTER);
            card.add(heading);
        }
        if (!parts.pictures().isEmpty()) {
            card.add(new JLabel());
            parts.pictures()
                    .forEach(picture -> card.add(picture.apply(new AbSwitch(context)::shown), "h 40:48, gap 4 4"));
        }
        for (int i = 0; i < parts.parameters().size(); i++) {
            if (i % count == 0) {
                card.add(Widgets.muted(parts.rows().get(i / count)), "wmin 0, gapbottom 12");
            }
            card.add(new Knob(new ParameterControl(context, parts.parameters().get(i)), ""));
        }
        return Widgets.styled(card, CARD);
    }
}
