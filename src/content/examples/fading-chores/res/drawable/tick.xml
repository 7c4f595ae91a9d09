<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#A14A1F"
        android:pathData="M3,13 L5,11 L9,15 L19,5 L21,7 L9,19 Z" />
</vector>
