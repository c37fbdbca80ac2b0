/** Tests of the life cycle of add-ons, from repositories and installs to updates and faults. */
package mortise.host.addons;
