package mortise.scripting.groovy;

import groovy.lang.GroovyInterceptable;
import groovy.lang.GroovyObjectSupport;
import java.util.LinkedHashMap;
import java.util.Map;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import org.codehaus.groovy.runtime.InvokerHelper;

/**
 * The variable {@code ops}, and each part of an operator's id after it. It intercepts every method
 * call, since Groovy's own methods, such as {@code print}, would otherwise hide operators.
 */
public final class ScriptOperators extends GroovyObjectSupport implements GroovyInterceptable {
  private final String prefix;

  ScriptOperators(String prefix) {
    this.prefix = prefix;
  }

  @Override
  public Object getProperty(String name) {
    return new ScriptOperators(prefix + name + ".");
  }

  @Override
  public Object invokeMethod(String name, Object arguments) {
    Object[] given = InvokerHelper.asArray(arguments);
    if (name.equals("toString")) {
      return toString();
    }
    if (given.length > 1 || (given.length == 1 && !(given[0] instanceof Map))) {
      throw new MortiseException("Name the arguments of " + prefix + name + ", as in (size: 2).");
    }
    var named = new LinkedHashMap<String, Object>();
    if (given.length == 1) {
      ((Map<?, ?>) ScriptValues.toPlain(given[0]))
          .forEach((key, value) -> named.put(key.toString(), value));
    }
    Call call = Call.of(prefix + name).setAll(named);
    return MainLoopBridge.ask(access -> access.call(call));
  }

  @Override
  public String toString() {
    return ("ops." + prefix).replaceFirst("\\.$", "");
  }
}
