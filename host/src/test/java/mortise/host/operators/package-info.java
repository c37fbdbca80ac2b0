/** Tests of operator calls, undo steps, modal runs, handlers, timers and jobs. */
package mortise.host.operators;
