// Pictures that stand in a page's text, as Google Docs exports them. They are no part of its size, and no message shows them.

/** The start, and then the data. */
export const PICTURE_DATA = /(data:image\/[\w.+-]+;base64,)([A-Za-z\d+/=]{16,})/g;

export function withoutPictureData(text: string): string {
  return text.includes(";base64,") ? text.replace(PICTURE_DATA, "$1…") : text;
}
