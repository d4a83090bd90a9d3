// How a map's link is known from outside, before its reader is loaded.

/** What the `#…` part of its link begins with. */
export const MAP_LINK_START = '#map=';
/** The first letters of its code. */
export const CODE_START = 'FFmp';
/** All that is left of a link that is cut before its code begins. */
export const CUT_BEFORE_CODE = /#m(ap?)?[….\s]{0,4}$/;

/** Whether a text seems to hold a map's link or code, however little is left of it. */
export function isMapLink(text: string): boolean {
  return (
    CUT_BEFORE_CODE.test(text) || /(#|%23)map(=|%3D)/.test(text) || new RegExp(`(^|[^\\w-])${CODE_START}`).test(text)
  );
}
