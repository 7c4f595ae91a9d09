import { javaClass } from '../../../java/runtime/core/declare';
import { ComponentActivity } from './component-activity';

@javaClass('public class androidx.fragment.app.FragmentActivity extends ComponentActivity', { constructors: 'default' })
export class FragmentActivity extends ComponentActivity {}
