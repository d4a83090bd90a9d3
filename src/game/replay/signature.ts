// How a replay is known from outside, before its reader is loaded.

/** The first bytes of its file. */
export const SIGNATURE = 'FFRP';
export const EXTENSION = '.ffreplay';
/** What the `#…` part of its link begins with. */
export const LINK_START = '#replay=';
