<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#B8481C"
        android:pathData="M12,2 L15,9 L22,9.5 L16.5,14.5 L18.5,22 L12,18 L5.5,22 L7.5,14.5 L2,9.5 L9,9 Z" />
</vector>
