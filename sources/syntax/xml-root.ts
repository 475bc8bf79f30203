/** The key under which parsed data holds the root element of an XML file. */
export const XML_ROOT = '<xml>';
