package mortise.wm;

import mortise.wm.call.Adjuster;
import mortise.wm.call.CallRecorder;
import mortise.wm.call.Calls;
import mortise.wm.call.LastOperation;
import mortise.wm.call.Modals;
import mortise.wm.call.OperatorCatalog;
import mortise.wm.call.OperatorStack;
import mortise.wm.call.Pointer;
import mortise.wm.call.Polls;
import mortise.wm.call.RunFactory;
import mortise.wm.time.CancellableWait;
import mortise.wm.time.CommandTimeLimit;
import mortise.wm.time.Jobs;
import mortise.wm.time.Timers;

/** Builds the parts of the layers {@code call} and {@code time}, which run add-ons' code. */
final class CallParts {
  final OperatorCatalog operators;
  final LastOperation lastOperation;
  final RunFactory runs;
  final Polls polls;
  final CallRecorder recorder;
  final OperatorStack operatorStack;
  final Pointer pointer;
  final Modals modals;
  final Calls calls;
  final Adjuster adjuster;
  final CancellableWait cancellableWait;
  final Timers timers;
  final Jobs jobs;
  final CommandTimeLimit timeLimit;

  CallParts(Launch launch, StateParts state) {
    operators = new OperatorCatalog(state.registry, state.typedStore);
    lastOperation = new LastOperation(state.history, state.transactions);
    runs = new RunFactory(state.registry, state.contexts, operators, lastOperation);
    polls = new Polls(state.registry, state.store, state.contexts, runs);
    recorder =
        new CallRecorder(
            state.loop, state.history, state.transactions, state.historyEvents, lastOperation);
    operatorStack =
        new OperatorStack(
            state.display,
            state.reports,
            state.store,
            state.contexts,
            state.transactions,
            state.historyEvents,
            runs,
            polls);
    pointer = new Pointer();
    modals =
        new Modals(
            state.redraws,
            state.reports,
            state.history,
            state.transactions,
            state.clock,
            state.geometry,
            polls,
            recorder,
            operatorStack,
            pointer);
    calls =
        new Calls(
            state.reports,
            state.history,
            state.transactions,
            runs,
            recorder,
            operatorStack,
            modals);
    adjuster = new Adjuster(state.store, state.transactions, operators, lastOperation, calls);
    cancellableWait = new CancellableWait(state.loop, state.display);
    timers =
        new Timers(
            state.loop,
            state.reports,
            state.store,
            state.contexts,
            state.transactions,
            state.historyEvents,
            state.clock,
            operatorStack);
    jobs =
        new Jobs(
            state.redraws,
            state.reports,
            state.store,
            state.history,
            state.transactions,
            state.historyEvents,
            state.clock,
            operatorStack,
            cancellableWait,
            timers,
            lastOperation);
    operatorStack.awaitJobsWith(jobs);
    timeLimit = new CommandTimeLimit(state.loop, state.clock, state.hangs, state.history, jobs);
  }
}
