package mortise.testkit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.base.Messages;
import mortise.embed.Mortise;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One widget or container of what a menu, panel or header drew. A node does not change: call {@link
 * MortiseExtension#layout} again to see the effect of a change.
 */
@ProviderType
public final class LayoutNode {
  private final Mortise host;
  private final String target;
  private final Map<?, ?> facts;
  private final int position;
  private final List<LayoutNode> children;

  /** Nodes are numbered in pre-order, as {@code ui.click} expects. The root has the position -1. */
  LayoutNode(Mortise host, String target, Map<?, ?> facts, AtomicInteger positions) {
    this.host = host;
    this.target = target;
    this.facts = facts;
    this.position = positions.getAndIncrement();
    var below = new ArrayList<LayoutNode>();
    for (Object child : (List<?>) requireNonNull(facts.get("children"))) {
      below.add(new LayoutNode(host, target, (Map<?, ?>) child, positions));
    }
    this.children = List.copyOf(below);
  }

  /**
   * The kind of node: {@code button}, {@code field}, {@code label}, {@code row}, {@code fold},
   * {@code item} and so on.
   */
  public String kind() {
    return String.valueOf(fact("kind"));
  }

  /** The text that the node shows. */
  public String text() {
    return String.valueOf(fact("text"));
  }

  /** Whether the node is enabled, and so not greyed out. */
  public boolean isEnabled() {
    return Boolean.TRUE.equals(fact("enabled"));
  }

  /**
   * A value that {@code ui.dump} prints for the node, such as {@code operator}, {@code reason} or
   * {@code value}; null if the node has no such value.
   */
  public @Nullable Object fact(String name) {
    return facts.get(name);
  }

  /** The nodes directly inside this one. */
  public List<LayoutNode> children() {
    return children;
  }

  /** All nodes inside this one, at any depth, in reading order. */
  public List<LayoutNode> descendants() {
    return children.stream()
        .flatMap(child -> Stream.concat(Stream.of(child), child.descendants().stream()))
        .toList();
  }

  /** The texts of its descendants, without the empty ones. */
  public List<String> texts() {
    return descendants().stream().map(LayoutNode::text).filter(text -> !text.isEmpty()).toList();
  }

  /** The first descendant with this text. If there is none, the test fails. */
  public LayoutNode find(String text) {
    return first(node -> node.text().equals(text), Messages.quote(text));
  }

  /** The first descendant that passes a test. If there is none, the test fails. */
  public LayoutNode find(Predicate<LayoutNode> test) {
    return first(test, "such node");
  }

  /**
   * Clicks a button, check box, fold or list row. If it is greyed out, this throws with the reason.
   */
  public void click() {
    if (position < 0) {
      throw new MortiseException("Click something that lies in " + Messages.quote(text()) + ".");
    }
    host.run("ui.click id=" + target + " position=" + position + " text=" + literal(text()));
  }

  /**
   * Gives a field another value, as {@link MortiseExtension#set} does. If it is greyed out, the
   * test fails.
   */
  public void set(Object value) {
    if (!(kind().equals("field") && isEnabled())) {
      throw new AssertionError("This is no field that can be edited:\n" + this);
    }
    host.call(
        Call.of("wm.context_set").set("path", String.valueOf(fact("path"))).set("value", value));
  }

  /** An outline with a line for each node. */
  @Override
  public String toString() {
    return kind()
        + (text().isEmpty() ? "" : " " + Messages.quote(text()))
        + (isEnabled() ? "" : " (greyed)")
        + children.stream().map(child -> ("\n" + child).replace("\n", "\n  ")).collect(joining());
  }

  /** Quotes a text so that it can be an argument's value in a command. */
  static String literal(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || c == '"' || c == '\\'
                    ? String.format("\\u%04x", c)
                    : String.valueOf((char) c))
        .collect(joining("", "\"", "\""));
  }

  private LayoutNode first(Predicate<LayoutNode> test, String wanted) {
    return descendants().stream()
        .filter(test)
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no " + wanted + " in:\n" + this));
  }
}
