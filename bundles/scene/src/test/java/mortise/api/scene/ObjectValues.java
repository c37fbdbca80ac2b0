package mortise.api.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;

/** The values of one object outside any document: enough to give it a mesh and a transform. */
final class ObjectValues implements Values {
  private final Map<Property<?>, Object> values = new HashMap<>();

  /** Returns an object at the origin. */
  static SceneObject withMesh(Mesh mesh) {
    var object = new ObjectValues();
    for (Property<?> member : SceneObject.MEMBERS) {
      if (member.name().equals("mesh")) {
        var group = new ObjectValues();
        group.values.put(member.members().get(0), mesh.toBytes());
        object.values.put(member, group);
      }
    }
    return new SceneObject(object);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T> T get(Property<T> property) {
    return isSet(property) ? (T) values.get(property) : property.defaultValue();
  }

  @Override
  public <T> void set(Property<T> property, T value) {
    values.put(property, value);
  }

  @Override
  public boolean isSet(Property<?> property) {
    return values.containsKey(property);
  }

  @Override
  public void unset(Property<?> property) {
    values.remove(property);
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public Optional<Values> parent() {
    return Optional.empty();
  }

  @Override
  public Values group(Class<? extends PropertyGroup> type) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Values group(String id) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Object stamp() {
    throw new UnsupportedOperationException();
  }

  @Override
  public String path() {
    throw new UnsupportedOperationException();
  }

  @Override
  public String path(Property<?> property) {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<Property<?>> properties() {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<String> groupIds() {
    throw new UnsupportedOperationException();
  }

  @Override
  public Values custom() {
    throw new UnsupportedOperationException();
  }
}
