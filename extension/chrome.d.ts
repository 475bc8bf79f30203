// Firefox has the same `chrome` object, and its methods return promises there too.
/// <reference types="chrome" />
