package mortise.wm.call;

import java.util.List;
import java.util.function.Function;
import mortise.api.addon.AddonInfo;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Result;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.wm.HostData;
import mortise.wm.Reports;
import mortise.wm.registry.Registry;

/** The context of every callback. What it allows depends on whether a transaction is open. */
final class HostContext implements Context {
  private final Registry registry;
  private final HostData data;
  private final Reports reports;
  private final Function<Call, Result> nestedCall;

  HostContext(
      Registry registry, HostData data, Reports reports, Function<Call, Result> nestedCall) {
    this.registry = registry;
    this.data = data;
    this.reports = reports;
    this.nestedCall = nestedCall;
  }

  @Override
  public Values group(Class<? extends PropertyGroup> type) {
    data.store().requireOwningThread();
    return data.group(type);
  }

  @Override
  public Values preferences(Class<? extends AddonPreferences> type) {
    data.store().requireOwningThread();
    return registry
        .ownerOf(type)
        .flatMap(owner -> data.preferences(owner.id()))
        .orElseThrow(
            () ->
                new MortiseException(
                    type.getSimpleName()
                        + " is not the preferences of a running add-on. Does it have @Component?"));
  }

  @Override
  public List<AddonInfo> addons() {
    data.store().requireOwningThread();
    return data.addons();
  }

  @Override
  public Result call(Call call) {
    return nestedCall.apply(call);
  }

  @Override
  public void info(String message) {
    data.store().requireWritable(() -> "report");
    reports.info(message);
  }

  @Override
  public void warn(String message) {
    data.store().requireWritable(() -> "report");
    reports.warn(message);
  }

  @Override
  public void print(String line) {
    data.store().requireWritable(() -> "print");
    reports.print(line);
  }
}
