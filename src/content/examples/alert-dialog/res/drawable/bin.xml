<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#00695C"
        android:pathData="M4,5 H9 V3 H15 V5 H20 V7 H4 Z M6,9 H18 L17,21 H7 Z" />
</vector>
