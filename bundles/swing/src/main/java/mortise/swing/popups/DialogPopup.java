package mortise.swing.popups;

import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.JTextArea;
import javax.swing.text.JTextComponent;
import mortise.swing.look.Palette;
import mortise.swing.look.PushButton;
import mortise.swing.look.TextLabel;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ScrollingColumn;
import mortise.swing.widgets.ShortcutFieldView;
import mortise.swing.widgets.TextEditing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.DialogBody;
import mortise.wm.model.DialogHeader;
import mortise.wm.model.Look;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/**
 * A dialog with a title, content and a row of answer buttons. Enter chooses the first answer, and
 * Escape chooses the last.
 */
public abstract class DialogPopup extends CardPopup {
  private static final int PADDING = 8;

  final ViewContext context;
  final ScrollingColumn content;
  private final TextLabel title = new TextLabel(3);
  private final TextLabel reason = new TextLabel(4);
  private final List<PushButton> answerButtons = new ArrayList<>();

  DialogPopup(
      ViewContext context, UiLocation location, String heading, int width, List<String> texts) {
    super(location, heading, Theme.px(width), Optional.empty());
    this.context = context;
    this.content = new ScrollingColumn(context, true);
    title.setFont(title.getFont().deriveFont(title.getFont().getSize2D() * 1.15f));
    title.show(heading, "", Palette.TEXT.get());
    Stream.of(title, content, reason).forEach(card::add);
    for (String text : texts) {
      int index = answerButtons.size();
      var button = new PushButton();
      button.show(context.host().appearance().translate(text), Look.PLAIN, index == 0);
      button.addActionListener(event -> answer(index));
      answerButtons.add(button);
      card.add(button);
    }
  }

  /**
   * Asks a question. An open dialog with the same question is closed first. The result is the index
   * of the chosen answer.
   */
  public static CompletableFuture<Integer> ask(
      ViewContext context,
      PopupStack popupStack,
      UiLocation location,
      String title,
      String text,
      String... answers) {
    popupStack
        .all()
        .filter(other -> other instanceof Question same && same.text.equals(text))
        .forEach(PopupLayer::close);
    var question = new Question(context, location, title, text, List.of(answers));
    popupStack.open(question);
    return question.answer;
  }

  /** Opens an operator's dialog, unless that dialog is already showing. */
  public static void show(ViewContext context, PopupStack popupStack, DialogHeader dialog) {
    if (popupStack
        .all()
        .noneMatch(
            other ->
                (other instanceof OperatorDialog shown && shown.serial == dialog.serial())
                    || (other instanceof SearchDialog search
                        && search.serial == dialog.serial()))) {
      popupStack.open(
          dialog.isSearch()
              ? new SearchDialog(context, dialog)
              : new OperatorDialog(context, dialog));
    }
  }

  abstract void answer(int index);

  /** Disables the first answer and shows the reason. An empty reason enables the answer again. */
  final void showRefusal(String why) {
    reason.show(why, why.isEmpty() ? "" : "information-outline", Palette.DIM.get());
    PushButton first = answerButtons.get(0);
    first.show(
        first.getText(), new Look(why.isEmpty(), true, false, false, 1, 1, "", ""), why.isEmpty());
  }

  @Override
  public boolean handleKey(KeyEvent event) {
    if (isPress(event, KeyEvent.VK_ESCAPE)) {
      TextEditing.discardFocused();
      answer(answerButtons.size() - 1);
      return true;
    }
    java.awt.Component focus = event.getComponent();
    if (!isPress(event, KeyEvent.VK_ENTER)
        || (focus instanceof JTextArea && !event.isControlDown())
        || TextEditing.isRenaming()) {
      return false;
    }
    if (focus instanceof PushButton button) {
      button.doClick(0);
    } else if (TextEditing.commitFocused() && redraw()) {
      answerButtons.get(0).doClick(0);
    }
    return true;
  }

  @Override
  final boolean isModal() {
    return true;
  }

  @Override
  final int heightFor(int cardWidth) {
    return headerHeight(cardWidth)
        + content.heightFor(cardWidth - 2 * Theme.px(PADDING))
        + footerHeight(cardWidth);
  }

  @Override
  final void layOutCard(int cardWidth, int cardHeight) {
    int padding = Theme.px(PADDING);
    int inner = cardWidth - 4 * padding;
    int row = Theme.px(26);
    title.setBounds(2 * padding, Theme.px(14), inner, title.heightFor(inner));
    content.setBounds(
        padding,
        headerHeight(cardWidth),
        cardWidth - 2 * padding,
        cardHeight - headerHeight(cardWidth) - footerHeight(cardWidth));
    reason.setBounds(
        2 * padding, cardHeight - footerHeight(cardWidth), inner, reasonHeight(cardWidth));
    int right = cardWidth - 2 * padding;
    for (int i = answerButtons.size() - 1; i >= 0; i--) {
      int wide =
          Math.min(
              Math.max(Theme.px(80), answerButtons.get(i).getPreferredSize().width),
              (inner + padding) / answerButtons.size() - padding);
      answerButtons.get(i).setBounds(right - wide, cardHeight - row - Theme.px(14), wide, row);
      right -= wide + padding;
    }
  }

  private int headerHeight(int cardWidth) {
    return Theme.px(18) + title.heightFor(cardWidth - 4 * Theme.px(PADDING));
  }

  private int footerHeight(int cardWidth) {
    return reasonHeight(cardWidth) + Theme.px(48);
  }

  private int reasonHeight(int cardWidth) {
    return reason.getText().isEmpty() ? 0 : reason.heightFor(cardWidth - 4 * Theme.px(PADDING));
  }

  private static final class Question extends DialogPopup {
    final CompletableFuture<Integer> answer = new CompletableFuture<>();
    final String text;
    private int chosenIndex;

    Question(
        ViewContext context, UiLocation location, String title, String text, List<String> answers) {
      super(context, location, title, 380, answers);
      this.text = text;
      this.chosenIndex = answers.size() - 1;
      content.show(List.of(new Widget.Label(text, Look.PLAIN)));
    }

    @Override
    boolean redraw() {
      return true;
    }

    @Override
    void answer(int index) {
      chosenIndex = index;
      close();
    }

    @Override
    void onClosed() {
      answer.complete(chosenIndex);
    }
  }

  /**
   * Shows the dialog of an operator. The kernel owns the dialog's state, and this class keeps only
   * its serial number.
   */
  private static final class OperatorDialog extends DialogPopup {
    final long serial;

    OperatorDialog(ViewContext context, DialogHeader dialog) {
      super(
          context,
          dialog.location(),
          dialog.title(),
          dialog.width(),
          List.of(dialog.confirmText(), "Cancel"));
      this.serial = dialog.serial();
    }

    @Override
    boolean redraw() {
      Optional<DialogBody> body = context.host().windows().drawDialog(serial);
      body.ifPresent(
          drawn -> {
            content.show(drawn.widgets());
            showRefusal(drawn.refusal().orElse(""));
          });
      return body.isPresent();
    }

    @Override
    void onOpened() {
      java.awt.Component first = getFocusTraversalPolicy().getFirstComponent(this);
      if (first instanceof JTextComponent text) {
        text.requestFocusInWindow();
        text.selectAll();
      } else {
        super.onOpened();
        ShortcutFieldView.listenAt(first);
      }
    }

    @Override
    void answer(int index) {
      context.input().answerDialog(serial, index == 0);
      if (!redraw()) {
        close();
      }
    }
  }
}
