package mortise.wm.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mortise.api.operator.Call;
import mortise.wm.call.Calls;
import mortise.wm.call.Modals;
import mortise.wm.keymap.Keymaps;
import mortise.wm.layout.ListStates;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.model.Chord;
import mortise.wm.model.FileRequest;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.model.Rect;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.toolkit.InputSink;
import mortise.wm.toolkit.ValueDrag;
import mortise.wm.window.InterfaceFile;
import mortise.wm.window.Screens;

/** Passes each kind of input from a toolkit to the part of the kernel that handles it. */
public final class KernelInputSink implements InputSink {
  private final Redraws redraws;
  private final Reports reports;
  private final Screens screens;
  private final InterfaceFile interfaceFile;
  private final Modals modals;
  private final Calls calls;
  private final Keymaps keymaps;
  private final ListStates lists;
  private final InputRouter router;
  private final TextDrops textDrops;
  private final Function<Widget.Input, ValueDrag> drags;

  public KernelInputSink(
      Redraws redraws,
      Reports reports,
      Screens screens,
      InterfaceFile interfaceFile,
      Modals modals,
      Calls calls,
      Keymaps keymaps,
      ListStates lists,
      InputRouter router,
      TextDrops textDrops,
      Function<Widget.Input, ValueDrag> drags) {
    this.redraws = redraws;
    this.reports = reports;
    this.screens = screens;
    this.interfaceFile = interfaceFile;
    this.modals = modals;
    this.calls = calls;
    this.keymaps = keymaps;
    this.lists = lists;
    this.router = router;
    this.textDrops = textDrops;
    this.drags = drags;
  }

  @Override
  public Outcome offerToModalRuns(HostEvent event) {
    return router.toModals(event);
  }

  @Override
  public Outcome offerToArea(HostEvent event, UiLocation location) {
    return router.toArea(event, location);
  }

  @Override
  public List<Call> callsFor(Chord chord, UiLocation location) {
    return keymaps.callsFor(chord, location);
  }

  @Override
  public Map<Chord, List<Call>> keysOf(String keymap) {
    return keymaps.keysOf(keymap);
  }

  @Override
  public boolean canRun(Call call, UiLocation location) {
    return router.refusal(call, location).isEmpty();
  }

  @Override
  public Outcome offerToCalls(HostEvent event, List<Call> bound, UiLocation location) {
    return router.toCalls(event, bound, location);
  }

  @Override
  public Optional<String> refusalFor(Chord chord, UiLocation location) {
    return router.refusalFor(chord, location);
  }

  @Override
  public void press(Call call, UiLocation location) {
    reports.ifItFails(router.activate(call, location));
  }

  @Override
  public Optional<String> browse(FileRequest request, UiLocation location) {
    return router.fileChoosers().browse(request, location);
  }

  @Override
  public boolean execute(Call call, UiLocation location) {
    return router.execute(call, location);
  }

  @Override
  public void execute(Call call) {
    calls.runAndReport(call);
  }

  @Override
  public void executeUnlogged(Call call) {
    calls.runUnlogged(call);
  }

  @Override
  public ValueDrag startDrag(Widget.Input field) {
    return drags.apply(field);
  }

  @Override
  public void dropText(String text, Optional<Call> over, boolean after, UiLocation location) {
    textDrops.drop(text, over, after, location);
  }

  @Override
  public void scrollList(String key, int firstRow) {
    lists.scroll(key, firstRow);
  }

  @Override
  public void answerDialog(long serial, boolean confirmed) {
    modals.answer(serial, confirmed);
  }

  @Override
  public void moveWindow(int id, Rect bounds) {
    screens
        .window(id)
        .filter(window -> !window.bounds().equals(bounds))
        .ifPresent(
            window -> {
              screens.put(window.at(bounds));
              interfaceFile.saveSoonIfChanged();
              redraws.request();
            });
  }
}
