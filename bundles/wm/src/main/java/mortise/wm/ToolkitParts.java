package mortise.wm;

import mortise.wm.layout.ReportLabels;
import mortise.wm.toolkit.InputSink;
import mortise.wm.toolkit.ToolkitHost;
import mortise.wm.view.FieldDrag;
import mortise.wm.view.KernelAppearance;
import mortise.wm.view.KernelInputSink;
import mortise.wm.view.KernelPopupSource;
import mortise.wm.view.KernelUndoSource;
import mortise.wm.view.KernelWindowSource;

/**
 * Builds the parts through which a toolkit uses the kernel. They are built only for a window or a
 * screenshot, so that a start with no window does not load their classes.
 */
final class ToolkitParts {
  private ToolkitParts() {}

  static ToolkitHost build(Launch launch, StateParts state, CallParts call, InterfaceParts ui) {
    return new ToolkitHost(
        new KernelWindowSource(
            state.contexts,
            state.screens,
            state.geometry,
            call.modals,
            ui.keymaps,
            ui.drawing,
            ui.windowDrawing),
        new KernelPopupSource(state.registry, call.lastOperation, ui.drawing, ui.searchCandidates),
        new KernelAppearance(
            state.registry, state.preferences, launch.profile(), launch.lookOwner()),
        inputSink(state, call, ui),
        new KernelUndoSource(
            state.store,
            state.history,
            state.transactions,
            state.historyEvents,
            call.operatorStack,
            state.reports),
        state.loop,
        state.reports,
        new ReportLabels(state.registry, state.addons, ui.captions)::reword,
        state.redraws,
        state.display);
  }

  private static InputSink inputSink(StateParts state, CallParts call, InterfaceParts ui) {
    return new KernelInputSink(
        state.redraws,
        state.reports,
        state.screens,
        state.interfaceFile,
        call.modals,
        call.calls,
        ui.keymaps,
        ui.lists,
        ui.input,
        ui.textDrops,
        field ->
            new FieldDrag(
                state.redraws,
                state.history,
                state.transactions,
                call.operatorStack,
                call.calls,
                field));
  }
}
