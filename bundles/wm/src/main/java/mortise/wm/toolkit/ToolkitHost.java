package mortise.wm.toolkit;

import java.util.Optional;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;

/**
 * Everything of the kernel that a toolkit may use.
 *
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
    Redraws redraws,
    Optional<Display> display) {}
