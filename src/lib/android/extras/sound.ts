// The phone is silent and still. An app that plays a sound or vibrates is told so, and goes on.
import { addsTo, constant, java, javaClass } from '../../java/runtime/core/declare';
import { noEffect } from '../../java/runtime/core/halt';
import { perRun } from '../../java/runtime/core/machine';
import { IllegalStateException } from '../../java/runtime/lang/exceptions';
import { JavaObject } from '../../java/runtime/lang/object';
import { addService, Context } from '../content/context';
import { postToMain } from '../system/main-thread';

@javaClass('public interface android.media.MediaPlayer$OnCompletionListener', {
  abstract: { onCompletion: 'void onCompletion(MediaPlayer player)' },
})
export abstract class CompletionListener extends JavaObject {
  abstract onCompletion(player: MediaPlayer): void;
}

/** A sound takes no time, unless it loops. */
@javaClass('public class android.media.MediaPlayer')
export class MediaPlayer extends JavaObject {
  private state: 'resting' | 'playing' | 'released' = 'resting';
  private loops = false;
  private listener: CompletionListener | null = null;

  @java('public static MediaPlayer create(Context context, int id)')
  static create(context: Context, id: number): MediaPlayer {
    context.getResources().getResourceName(id);
    return new MediaPlayer();
  }

  @java('public void start()')
  start(): void {
    if (this.isPlaying()) return;
    noEffect('Sound');
    this.state = 'playing';
    postToMain(() => this.complete());
  }

  @java('public void pause()')
  @java('public void stop()')
  @java('public void reset()')
  pause(): void {
    if (this.isPlaying()) this.state = 'resting';
  }

  @java('public void seekTo(int millis)')
  @java('public void setVolume(float left, float right)')
  adjust(): void {
    noEffect('Sound');
  }

  @java('public void release()')
  release(): void {
    this.state = 'released';
  }

  @java('public boolean isPlaying()')
  isPlaying(): boolean {
    if (this.state === 'released') throw new IllegalStateException();
    return this.state === 'playing';
  }

  @java('public void setLooping(boolean looping)')
  setLooping(loops: boolean): void {
    this.loops = loops;
  }

  @java('public void setOnCompletionListener(MediaPlayer.OnCompletionListener listener)')
  setOnCompletionListener(listener: CompletionListener | null): void {
    this.listener = listener;
  }

  private complete(): void {
    if (this.state !== 'playing' || this.loops) return;
    this.state = 'resting';
    this.listener?.onCompletion(this);
  }
}

@javaClass('public interface android.media.AudioManager$OnAudioFocusChangeListener', {
  abstract: { onAudioFocusChange: 'void onAudioFocusChange(int focusChange)' },
})
export abstract class AudioFocusListener extends JavaObject {
  abstract onAudioFocusChange(change: number): void;
}

@javaClass('public class android.media.AudioManager')
export class AudioManager extends JavaObject {
  @constant static readonly STREAM_MUSIC = 3;
  @constant static readonly AUDIOFOCUS_GAIN = 1;
  @constant static readonly AUDIOFOCUS_GAIN_TRANSIENT = 2;
  @constant static readonly AUDIOFOCUS_GAIN_TRANSIENT_MAY_DUCK = 3;
  @constant static readonly AUDIOFOCUS_LOSS = -1;
  @constant static readonly AUDIOFOCUS_LOSS_TRANSIENT = -2;
  @constant static readonly AUDIOFOCUS_LOSS_TRANSIENT_CAN_DUCK = -3;
  @constant static readonly AUDIOFOCUS_REQUEST_GRANTED = 1;

  /** No other app competes for it. */
  @java('public int requestAudioFocus(AudioManager.OnAudioFocusChangeListener listener, int stream, int hint)')
  @java('public int abandonAudioFocus(AudioManager.OnAudioFocusChangeListener listener)')
  changeFocus(): number {
    return AudioManager.AUDIOFOCUS_REQUEST_GRANTED;
  }
}

@javaClass('public abstract class android.os.Vibrator')
export class Vibrator extends JavaObject {
  @java('public void vibrate(long millis)')
  @java('public void vibrate(long[] pattern, int repeat)')
  @java('public void vibrate(VibrationEffect effect)')
  @java('public void cancel()')
  vibrate(): void {
    noEffect('Vibration');
  }

  @java('public boolean hasVibrator()')
  hasVibrator(): boolean {
    return false;
  }
}

@javaClass('public abstract class android.os.VibrationEffect')
export class VibrationEffect extends JavaObject {
  @constant static readonly DEFAULT_AMPLITUDE = -1;

  @java('public static VibrationEffect createOneShot(long millis, int amplitude)')
  static createOneShot(): VibrationEffect {
    return new VibrationEffect();
  }
}

@addsTo(Context)
export class SoundServices extends JavaObject {
  @constant static readonly AUDIO_SERVICE = 'audio';
  @constant static readonly VIBRATOR_SERVICE = 'vibrator';
}

const audioManager = perRun(() => new AudioManager());
const vibrator = perRun(() => new Vibrator());
addService(SoundServices.AUDIO_SERVICE, 'android.media.AudioManager', audioManager);
addService(SoundServices.VIBRATOR_SERVICE, 'android.os.Vibrator', vibrator);
