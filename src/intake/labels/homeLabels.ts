const A_HOME =
  /nursing|(care|rest|retirement|old.?age).?home|^nh$|institution|communal|(pflege|alters|alten)heim|verpleeg|verzorging|ehpad|plejehjem/i;

/** Whether a heading or a label speaks of nursing homes. */
export const namesHomes = (text: string): boolean => A_HOME.test(text);

/** As `namesHomes`, where “home” alone will do, as in `home_deaths`. */
export const mayNameHomes = (text: string): boolean => namesHomes(text) || /(?<![a-z])(homes?|nh)(?![a-z])/i.test(text);
