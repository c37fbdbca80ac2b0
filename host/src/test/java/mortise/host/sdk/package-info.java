/**
 * Tests of what authors of add-ons use: templates, checks, the test kit, the examples and the
 * manual.
 */
package mortise.host.sdk;
