package dev.poyraz.platform;

/** Which part of the work a node does. A web node never starts its scheduler, so it stores jobs and others run them. */
public enum NodeRole {
    ALL,
    WEB,
    WORKER
}
