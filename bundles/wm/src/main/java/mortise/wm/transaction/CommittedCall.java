package mortise.wm.transaction;

import java.util.Optional;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.data.tree.Change;
import mortise.wm.registry.Contribution;

/**
 * An operator call that has committed. Its passwords have been left out.
 *
 * @param shown the command that the user gave. For an adjustment this is {@code ed.adjust} with the
 *     changed arguments.
 * @param whole the call of the operator itself, with all its arguments, even for an adjustment
 * @param label the name of the call's undo step
 * @param replayable whether running the command on any profile, with no window, would do the same
 * @param step the change to the document; empty if the call made no undo step
 */
public record CommittedCall(
    Contribution<Operator> operator,
    Call shown,
    Call whole,
    String label,
    boolean replayable,
    Optional<Change> step) {}
