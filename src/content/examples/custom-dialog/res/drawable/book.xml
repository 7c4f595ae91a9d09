<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#3949AB"
        android:pathData="M2,5 Q7,3 11.4,6 V20 Q7,17 2,19 Z M22,5 Q17,3 12.6,6 V20 Q17,17 22,19 Z" />
</vector>
