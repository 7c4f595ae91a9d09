// What an app names to reach the camera, the gallery or the speech engine. The phone has none of them.
import { constant, java, javaClass } from '../../java/runtime/core/declare';
import { noEffect } from '../../java/runtime/core/halt';
import { JavaObject } from '../../java/runtime/lang/object';
import type { Context } from '../content/context';
import { Uri } from '../net/uri';
import { postToMain } from '../system/main-thread';

@javaClass('public final class android.provider.MediaStore')
export class MediaStore extends JavaObject {
  @constant static readonly ACTION_IMAGE_CAPTURE = 'android.media.action.IMAGE_CAPTURE';
}

@javaClass('public static final class android.provider.MediaStore$Images')
export class Images extends JavaObject {}

@javaClass('public static final class android.provider.MediaStore$Images$Media')
export class ImageAddresses extends JavaObject {
  @java('public static final Uri EXTERNAL_CONTENT_URI')
  static readonly EXTERNAL_CONTENT_URI = Uri.parse('content://media/external/images/media');
}

@javaClass('public interface android.speech.tts.TextToSpeech$OnInitListener', {
  abstract: { onInit: 'void onInit(int status)' },
})
export abstract class SpeechListener extends JavaObject {
  abstract onInit(status: number): void;
}

/** It fails as on a phone with no engine installed. */
@javaClass('public class android.speech.tts.TextToSpeech')
export class TextToSpeech extends JavaObject {
  @constant static readonly SUCCESS = 0;
  @constant static readonly ERROR = -1;
  @constant static readonly LANG_MISSING_DATA = -1;
  @constant static readonly LANG_NOT_SUPPORTED = -2;
  @constant static readonly QUEUE_FLUSH = 0;
  @constant static readonly QUEUE_ADD = 1;

  @java('public TextToSpeech(Context context, TextToSpeech.OnInitListener listener)')
  init(_context: Context | null, listener: SpeechListener | null): void {
    postToMain(() => listener?.onInit(TextToSpeech.ERROR));
  }

  @java('public int setLanguage(Locale locale)')
  setLanguage(): number {
    return TextToSpeech.LANG_NOT_SUPPORTED;
  }

  @java('public int speak(String text, int queueMode, HashMap<String, String> params)')
  @java('public int speak(CharSequence text, int queueMode, Bundle params, String utteranceId)')
  @java('public int setPitch(float pitch)')
  @java('public int setSpeechRate(float rate)')
  @java('public int stop()')
  speak(): number {
    noEffect('Speech');
    return TextToSpeech.ERROR;
  }

  /** There is nothing to release. */
  @java('public void shutdown()')
  shutdown(): void {}
}
