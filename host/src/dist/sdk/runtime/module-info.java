/** Requires what the bundles inside need, since they cannot ask the module path themselves. */
module mortise.runtime {
  requires transitive mortise.api;
  requires transitive mortise.embed;
  requires java.se;
  requires jdk.unsupported;
  requires org.apache.felix.framework;
  requires org.slf4j;
}
