/** How a footnote says a call in English. `{name}` stands for the words of the argument of that name. */
export type Phrase = string;
