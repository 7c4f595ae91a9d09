<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#C77A9E"
        android:pathData="M2,5 L22,5 L12,12 Z M2,7 L12,14 L22,7 L22,19 L2,19 Z" />
</vector>
