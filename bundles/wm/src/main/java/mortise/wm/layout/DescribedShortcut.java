package mortise.wm.layout;

import java.util.List;
import mortise.api.keymap.ShortcutInfo;
import mortise.api.operator.Call;
import mortise.wm.keymap.KeyEdit;
import mortise.wm.keymap.Shortcut;

/** A keymap item as add-ons see it. */
record DescribedShortcut(Shortcut item, KeymapDescriptions descriptions) implements ShortcutInfo {
  @Override
  public String id() {
    return item.id();
  }

  @Override
  public String keymap() {
    return item.keymap();
  }

  @Override
  public String keys() {
    return item.chord().toString();
  }

  @Override
  public Call call() {
    return item.call();
  }

  @Override
  public String label() {
    return descriptions.name(item);
  }

  @Override
  public String addon() {
    return item.draft().origin().map(KeyEdit.Origin::addon).orElse("");
  }

  @Override
  public boolean isOn() {
    return item.isOn();
  }

  @Override
  public List<ShortcutInfo> conflicts() {
    List<Shortcut> contenders = descriptions.keymaps().contenders(item);
    return contenders.size() < 2
        ? List.of()
        : contenders.stream().map(descriptions::infoOf).toList();
  }
}
