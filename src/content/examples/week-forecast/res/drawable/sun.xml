<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="44dp"
    android:height="44dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#FDE3A7"
        android:pathData="M12,2 a10,10 0 1 0 0.01,0 Z" />

    <path
        android:fillColor="#F5A623"
        android:pathData="M12,5.5 a6.5,6.5 0 1 0 0.01,0 Z" />
</vector>
