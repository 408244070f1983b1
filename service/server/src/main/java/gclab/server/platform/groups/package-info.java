/** Lets one thread do a small piece of work for several. It uses no other package. */
package gclab.server.platform.groups;
