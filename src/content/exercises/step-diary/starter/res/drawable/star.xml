<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#F2A007"
        android:pathData="M12,2 L15,8.8 L22,9.5 L16.7,14.3 L18.2,21.5 L12,17.8 L5.8,21.5 L7.3,14.3 L2,9.5 L9,8.8 Z" />
</vector>
