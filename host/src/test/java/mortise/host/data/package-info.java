/** Tests of properties and documents. */
package mortise.host.data;
