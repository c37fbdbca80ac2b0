package mortise.wm.toolkit;

import java.util.Optional;
import java.util.function.UnaryOperator;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.model.Report;

/**
 * Everything of the kernel that a toolkit may use.
 *
 * @param inLabels rewords a report for a person, with labels in place of ids and paths
 * @param display empty if the host has no window, and so uses the toolkit only for screenshots
 */
public record ToolkitHost(
    WindowSource windows,
    PopupSource popups,
    Appearance appearance,
    InputSink input,
    UndoSource undo,
    MainLoop loop,
    Reports reports,
    UnaryOperator<Report> inLabels,
    Redraws redraws,
    Optional<Display> display) {}
