/** Tests of the scene, the viewport and mesh files. */
package mortise.host.workbench;
