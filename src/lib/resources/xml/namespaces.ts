export const ANDROID_NAMESPACE = 'http://schemas.android.com/apk/res/android';
export const APP_NAMESPACE = 'http://schemas.android.com/apk/res-auto';
/** Followed by a package's name. */
export const PACKAGE_NAMESPACE = 'http://schemas.android.com/apk/res/';
export const AAPT_NAMESPACE = 'http://schemas.android.com/aapt';
export const TOOLS_NAMESPACE = 'http://schemas.android.com/tools';
