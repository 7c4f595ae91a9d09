<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="32dp"
    android:height="32dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#24455C"
        android:pathData="M1,5 H3 V14 H23 V20 H21 V17 H3 V20 H1 Z" />

    <path
        android:fillColor="#8FB0C7"
        android:pathData="M7,8 a2.5,2.5 0 1 0 0.01,0 Z M11,8 H19 a4,4 0 0 1 4,4 V13 H11 Z" />
</vector>
