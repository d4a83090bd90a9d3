// How a map's link is known from outside, before its reader is loaded.

/** What the `#…` part of its link begins with. */
export const MAP_LINK_START = '#map=';
/** The first letters of its code. */
export const CODE_START = 'FFmp';
