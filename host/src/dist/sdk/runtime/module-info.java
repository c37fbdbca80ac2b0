/** Brings what the bundles inside need from the module path, which they cannot ask for themselves. */
module mortise.runtime {
  requires transitive mortise.api;
  requires transitive mortise.embed;
  requires java.se;
  requires jdk.unsupported;
  requires org.apache.felix.framework;
  requires org.slf4j;
}
