package mortise.swing.popups;

import java.util.Optional;
import java.util.stream.Stream;
import mortise.swing.look.Theme;
import mortise.swing.widgets.SearchRow;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.DialogHeader;
import mortise.wm.model.Widget;

/** Shows an operator's dialog that is a search among the items of an enum. */
final class SearchDialog extends SearchBox {
  final long serial;
  private final ViewContext context;

  SearchDialog(ViewContext context, DialogHeader dialog) {
    super(
        dialog.location(),
        Theme.px(dialog.width()),
        Optional.empty(),
        "",
        words -> rowsFor(context, dialog, words));
    this.context = context;
    this.serial = dialog.serial();
  }

  @Override
  boolean redraw() {
    return context.host().windows().topDialog().filter(top -> top.serial() == serial).isPresent();
  }

  /** A search box closes before it acts on the chosen row, so cancelling has to wait for that. */
  @Override
  void onClosed() {
    context.host().loop().execute(() -> context.input().answerDialog(serial, false));
  }

  private static Stream<SearchRow> rowsFor(ViewContext context, DialogHeader dialog, String words) {
    return context.host().windows().drawDialog(dialog.serial()).stream()
        .flatMap(body -> body.widgets().stream())
        .flatMap(
            widget ->
                widget instanceof Widget.Input field
                    ? SearchRow.matching(
                        field.items().stream(),
                        words,
                        item -> {
                          if (context.input().execute(field.pick(item), dialog.location())) {
                            context.input().answerDialog(dialog.serial(), true);
                          }
                        })
                    : Stream.empty());
  }
}
