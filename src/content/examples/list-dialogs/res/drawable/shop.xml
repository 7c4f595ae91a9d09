<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#B3261E"
        android:pathData="M4,4 H20 L22,10 H2 Z M4,11.5 H20 V20 H14 V14 H10 V20 H4 Z" />
</vector>
