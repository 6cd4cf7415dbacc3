package presetatlas.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import presetatlas.ui.kit.SideWindow;
import presetatlas.ui.kit.Widgets;
import presetatlas.workbench.Job;
import presetatlas.workbench.Notice;
import presetatlas.workbench.Workbench;
import presetatlas.workbench.storage.DocumentSession;

/** The latest notice, and the progress of background work with a button to cancel it. */
final class StatusBar {
    /** Also how long a job runs before it is shown, so that quick ones do not flicker. */
    private static final int REFRESH_MILLIS = 200;

    private final Workbench bench;
    private final JPanel view = Widgets.panel("insets 0 12 0 12, hidemode 3", "[0:0, grow, fill][][][]", "[28!]");
    private final JLabel notice = Widgets.named(new JLabel(" "), "Notice");
    private final JPanel progress = Widgets.panel("insets 0", "[][120!, fill][]", "");
    private final JLabel title = Widgets.small("");
    private final JButton messages = Widgets.quietButton("Messages", "Read every message in full", this::showAll);
    private int read;
    private final JProgressBar bar = Widgets.named(new JProgressBar(), "Progress");
    private final Timer refresh = new Timer(REFRESH_MILLIS, event -> showProgress());

    StatusBar(DocumentSession documents) {
        bench = documents.bench();
        JLabel unsaved = Widgets.styled(
                Widgets.named(new JLabel("⚠ Not saved"), "Not saved"),
                "foreground: $Atlas.problem; font: $semibold.font");
        unsaved.setToolTipText("Make room on the disk, or use File > Save workspace as…");
        bench.watch(documents::isUnsaved, unsaved::setVisible);
        JButton cancel = Widgets.quietButton(
                "Cancel",
                "Stop this work",
                () -> bench.jobs().running().stream().findFirst().ifPresent(Job::cancel));
        progress.add(title);
        progress.add(bar);
        progress.add(cancel);
        progress.setVisible(false);
        view.add(notice);
        view.add(progress);
        view.add(unsaved);
        view.add(messages);
        bench.watch(() -> bench.jobs().running().isEmpty(), idle -> refresh.restart());
        bench.watch(() -> bench.notices().count(), count -> showNotice());
    }

    private void showNotice() {
        List<Notice> all = bench.notices().all();
        if (!all.isEmpty()) {
            Notice last = all.get(all.size() - 1);
            notice.setText(text(last));
            // A later notice replaces the line, so problems are counted here until they have been read.
            long unread = all.stream()
                    .skip(Math.max(0, all.size() - (bench.notices().count() - read)))
                    .filter(Notice::problem)
                    .count();
            messages.setText(unread == 0 ? "Messages" : "Messages (" + unread + ")");
            notice.setToolTipText(last.text());
            Widgets.styled(notice, "foreground: $Atlas." + (last.problem() ? "problem" : "muted"));
        }
    }

    private void showAll() {
        List<String> texts = new ArrayList<>(
                bench.notices().all().stream().map(StatusBar::text).toList());
        Collections.reverse(texts);
        SideWindow.show(
                SwingUtilities.getWindowAncestor(view),
                "Messages",
                texts.isEmpty() ? "There are none." : String.join("\n\n", texts));
        read = bench.notices().count();
        messages.setText("Messages");
        notice.setText(" ");
    }

    private static String text(Notice shown) {
        return shown.problem() ? "⚠ " + shown.text() : shown.text();
    }

    private void showProgress() {
        List<Job> running = bench.jobs().running();
        progress.setVisible(!running.isEmpty());
        if (running.isEmpty()) {
            bar.setIndeterminate(false);
            refresh.stop();
        } else {
            Job job = running.get(0);
            title.setText(job.title());
            bar.setIndeterminate(Double.isNaN(job.fraction()));
            bar.setValue((int) (100 * job.fraction()));
        }
    }

    JComponent view() {
        return view;
    }
}
