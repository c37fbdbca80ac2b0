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
import mortise.swing.widgets.KeysView;
import mortise.swing.widgets.Scroller;
import mortise.swing.widgets.Typing;
import mortise.swing.widgets.ViewContext;
import mortise.wm.model.DialogBody;
import mortise.wm.model.DialogHeader;
import mortise.wm.model.Look;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/** A title, content and a row of answers. Enter gives the first answer, and Escape the last. */
public abstract class DialogCard extends Card {
  private static final int PADDING = 8;

  final ViewContext context;
  final Scroller content;
  private final TextLabel title = new TextLabel(3);
  private final TextLabel reason = new TextLabel(4);
  private final List<PushButton> answers = new ArrayList<>();

  DialogCard(
      ViewContext context, UiLocation location, String heading, int width, List<String> texts) {
    super(location, heading, Theme.px(width), Optional.empty());
    this.context = context;
    this.content = new Scroller(context, true);
    title.setFont(title.getFont().deriveFont(title.getFont().getSize2D() * 1.15f));
    title.show(heading, "", Palette.TEXT.get());
    Stream.of(title, content, reason).forEach(face::add);
    for (String text : texts) {
      int index = answers.size();
      var button = new PushButton();
      button.show(text, Look.PLAIN, index == 0);
      button.addActionListener(event -> answer(index));
      answers.add(button);
      face.add(button);
    }
  }

  /**
   * Asks a question, in place of the same one if that is open. The result is the position of the
   * answer.
   */
  public static CompletableFuture<Integer> ask(
      ViewContext context,
      Overlays overlays,
      UiLocation location,
      String title,
      String text,
      String... answers) {
    overlays
        .all()
        .filter(other -> other instanceof Question same && same.text.equals(text))
        .forEach(Overlay::close);
    var question = new Question(context, location, title, text, List.of(answers));
    overlays.open(question);
    return question.answer;
  }

  /** Shows an operator's dialog, unless it is showing. */
  public static void show(ViewContext context, Overlays overlays, DialogHeader dialog) {
    if (overlays
        .all()
        .noneMatch(other -> other instanceof OfOperator shown && shown.serial == dialog.serial())) {
      overlays.open(new OfOperator(context, dialog));
    }
  }

  abstract void answer(int index);

  /** Greys the first answer and says why; with empty text, frees it. */
  final void refuse(String why) {
    reason.show(why, why.isEmpty() ? "" : "information-outline", Palette.DIM.get());
    PushButton first = answers.get(0);
    first.show(
        first.getText(), new Look(why.isEmpty(), true, false, false, 1, 1, "", ""), why.isEmpty());
  }

  @Override
  public boolean takeKey(KeyEvent event) {
    if (isPress(event, KeyEvent.VK_ESCAPE)) {
      Typing.dropFocused();
      answer(answers.size() - 1);
      return true;
    }
    java.awt.Component focus = event.getComponent();
    if (!isPress(event, KeyEvent.VK_ENTER)
        || (focus instanceof JTextArea && !event.isControlDown())
        || Typing.isRenaming()) {
      return false;
    }
    if (focus instanceof PushButton button) {
      button.doClick(0);
    } else if (Typing.commitFocused() && redraw()) {
      answers.get(0).doClick(0);
    }
    return true;
  }

  @Override
  final boolean isModal() {
    return true;
  }

  @Override
  final int heightFor(int cardWidth) {
    return top(cardWidth) + content.heightFor(cardWidth - 2 * Theme.px(PADDING)) + foot(cardWidth);
  }

  @Override
  final void arrange(int cardWidth, int cardHeight) {
    int padding = Theme.px(PADDING);
    int inner = cardWidth - 4 * padding;
    int row = Theme.px(26);
    title.setBounds(2 * padding, Theme.px(14), inner, title.heightFor(inner));
    content.setBounds(
        padding,
        top(cardWidth),
        cardWidth - 2 * padding,
        cardHeight - top(cardWidth) - foot(cardWidth));
    reason.setBounds(2 * padding, cardHeight - foot(cardWidth), inner, reasonHeight(cardWidth));
    int right = cardWidth - 2 * padding;
    for (int i = answers.size() - 1; i >= 0; i--) {
      int wide =
          Math.min(
              Math.max(Theme.px(80), answers.get(i).getPreferredSize().width),
              (inner + padding) / answers.size() - padding);
      answers.get(i).setBounds(right - wide, cardHeight - row - Theme.px(14), wide, row);
      right -= wide + padding;
    }
  }

  private int top(int cardWidth) {
    return Theme.px(18) + title.heightFor(cardWidth - 4 * Theme.px(PADDING));
  }

  private int foot(int cardWidth) {
    return reasonHeight(cardWidth) + Theme.px(48);
  }

  private int reasonHeight(int cardWidth) {
    return reason.getText().isEmpty() ? 0 : reason.heightFor(cardWidth - 4 * Theme.px(PADDING));
  }

  private static final class Question extends DialogCard {
    final CompletableFuture<Integer> answer = new CompletableFuture<>();
    final String text;
    private int given;

    Question(
        ViewContext context, UiLocation location, String title, String text, List<String> answers) {
      super(context, location, title, 380, answers);
      this.text = text;
      this.given = answers.size() - 1;
      content.show(List.of(new Widget.Label(text, Look.PLAIN)));
    }

    @Override
    boolean redraw() {
      return true;
    }

    @Override
    void answer(int index) {
      given = index;
      close();
    }

    @Override
    void closed() {
      answer.complete(given);
    }
  }

  /** It only mirrors the host's dialog, and holds nothing of it but a number. */
  private static final class OfOperator extends DialogCard {
    final long serial;

    OfOperator(ViewContext context, DialogHeader dialog) {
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
            refuse(drawn.refusal().orElse(""));
          });
      return body.isPresent();
    }

    @Override
    void opened() {
      java.awt.Component first = getFocusTraversalPolicy().getFirstComponent(this);
      if (first instanceof JTextComponent text) {
        text.requestFocusInWindow();
        text.selectAll();
      } else {
        super.opened();
        KeysView.listenAt(first);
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
